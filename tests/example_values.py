"""Values of formulas in the final scope of a bundled example."""

from arkush.worksheet.as_json import results_as_json
from arkush.worksheet.bundled import resolve
from arkush.worksheet.loading import worksheet_from_text
from arkush.worksheet.running import run_variant


def values_at_end(name, formulas):
    """The whole example must run without a fault, its texts and plots too."""
    path = resolve(name)
    cells = "".join(f"  - math: |\n      {formula} =\n" for formula in formulas)
    text = path.read_text(encoding="utf-8").replace("\nconclusion:", cells + "conclusion:")
    run = run_variant(worksheet_from_text(text, path.name, path.parent), 1)
    assert not run.problems, [str(problem) for problem in run.problems]
    return [result["value"] for result in results_as_json(run)[-len(formulas) :]]
