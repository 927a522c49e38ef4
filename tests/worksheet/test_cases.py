"""What a worksheet does differently from row to row: its conclusion, and its optional columns."""

from arkush.worksheet.as_json import results_as_json
from arkush.worksheet.records import InlineValue

OPTIONAL = "optional_columns: [s]\ngiven: [a, s]\ncells: [math: 'rows(s) =']"


def test_a_conclusion_joins_the_parts_that_hold(run):
    result = run("""
        cells: [math: a := 2]
        conclusion:
          - {text: {uk: Маємо $= a$., en: We have $= a$.}, when: a > 0}
          - {text: $= unknown$, when: a < 0}
          - Then $= a + 1$.
    """)
    assert not result.problems
    assert result.conclusion.en.inserts == (InlineValue(2.0), InlineValue(3.0))
    assert result.conclusion.uk.markdown.startswith("Маємо")


def test_a_part_of_a_conclusion_repeats_and_leaves_its_variable_as_it_was(run):
    result = run("""
        cells: [math: k := 7]
        conclusion:
          - {text: $= k^2$, for: k in 1..3, when: k != 2}
          - {text: never, for: 'k in []'}
          - $= k$
    """)
    assert not result.problems
    assert [insert.value for insert in result.conclusion.en.inserts] == [1, 9, 7]
    assert "never" not in result.conclusion.en.markdown


def test_a_faulty_condition_of_a_conclusion_is_reported(run):
    result = run("cells: [math: a := 2]\nconclusion: [{text: Yes., when: b > 0}]")
    assert "`b` is not defined" in result.problems[0].message
    assert not result.conclusion


def test_an_optional_column_is_empty_and_unseen_unless_filled(run):
    table = 'variant,a,s\n1,5,\n2,5,"[1, 2]"\n'
    runs = [run(OPTIONAL, table, 1), run(OPTIONAL, table, 2), run(OPTIONAL, "variant,a\n1,5\n")]
    assert not any(result.problems for result in runs)
    assert [results_as_json(result)[-1]["value"] for result in runs] == [0, 2, 0]
    assert [len(result.given) for result in runs] == [1, 2, 1]
