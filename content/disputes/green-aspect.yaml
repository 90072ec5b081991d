title:
  ru: "Кому положена прибавка скорости на зелёный огонь"
  en: "Which trains may run faster under a green aspect"
readings:
  - source: rules/table-III-1
    ru: "Примечание к таблице связывает скорости в скобках только с трёхзначной автоблокировкой и зелёным огнём АЛСН. О поездах с нажатием ниже нормы оно молчит."
    en: "The note to the table ties the bracketed speeds only to three-aspect automatic block and a green cab signal. It is silent on trains with less than the norm."
  - source: lecture/green-aspect
    ru: "Текст лекции добавляет два условия: нажатие не меньше {{freight-loaded.norm}} и спуск не круче {{gradient.moderate}}. Но называет он только гружёные и самые длинные порожние поезда."
    en: "The text of the lecture adds two conditions: at least {{freight-loaded.norm}}, and a descent of at most {{gradient.moderate}}. But it names only loaded trains and the longest empty ones."
ruling:
  ru: "Любую скорость в скобках курс даёт только при полной норме нажатия и на спуске не круче {{gradient.moderate}}. Поезд, идущий по послаблению или со сниженной скоростью, прибавки не получает."
  en: "The course grants any bracketed speed only at the full norm and on a descent of at most {{gradient.moderate}}. A train that runs under a concession, or at a reduced speed, gains nothing."
