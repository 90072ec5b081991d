title:
  ru: "Как считать неполную недостающую тонну"
  en: "How a part of a missing tonne counts"
readings:
  - source: rules/reduced-speed
    ru: "Скорость снижают за каждую недостающую тонну, о долях ничего не сказано. Если считать долю как есть, гружёный поезд с нажатием {{=30.5 tf}} получит {{=75 kmh}} вместо {{freight-loaded.speed}}."
    en: "Speed is lowered for each missing tonne, and nothing is said of fractions. If the fraction counts as it is, a loaded train with {{=30.5 tf}} gets {{=75 kmh}} instead of {{freight-loaded.speed}}."
  - ru: "Если начатую тонну считать целой, тому же поезду не хватает {{=3 tf}}, и скорость будет {{=70 kmh}}."
    en: "If a started tonne counts whole, the same train is {{=3 tf}} short and its speed is {{=70 kmh}}."
ruling:
  ru: "Курс считает начатую тонну целой. Задач, где от этого зависит ответ, в проверке знаний нет."
  en: "The course counts a started tonne as a whole one. No graded task has an answer that depends on it."
