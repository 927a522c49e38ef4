# Sample settings: every name here is made up. Copy the file, keep the lines that you need, and pass it with --settings.
format: 1

# The title page. A plain text serves both languages.
ministry: {uk: Міністерство освіти і науки України, en: Ministry of Education and Science of Ukraine}
university: {uk: Зразковий університет, en: Sample University}
faculty: {uk: Факультет прикладної математики, en: Faculty of Applied Mathematics}
department: {uk: Кафедра дослідження операцій, en: Department of Operations Research}
course: {uk: Методи оптимізації, en: Optimisation Methods}
lecturer: {uk: доц. Зразкова Олена Петрівна, en: Dr Olena Zrazkova}
city: {uk: Київ, en: Kyiv}
# lab: 8
# student: Прізвище Ім’я По батькові
# group: ПМ-21
# year: 2027

# The rest is shown with its usual values. Paths start from this file.
# language: uk                 # or en
# printer: weasyprint          # or typst
# title_page: yes
# logo: logo.png               # PNG, JPEG or SVG
# font: Times New Roman        # an installed family; or name its files:
# font_files: [fonts/Regular.ttf, fonts/Bold.ttf, fonts/Italic.ttf]
# font_size: 14
# line_spacing: 1.5
# margins: {left: 25, right: 10, top: 20, bottom: 20}
# page_number: top-right       # top-center, bottom-right, bottom-center or none
# templates: our-templates     # its files replace the bundled ones of the same name
