title:
  ru: "Две опечатки в таблице III.1"
  en: "Two misprints in Table III.1"
readings:
  - source: rules/table-III-1
    ru: "В заголовке таблицы предельный спуск записан как 0,0015, а в примечании к ней — как 0,015, то есть {{gradient.steep}}."
    en: "The title gives the steepest descent as 0.0015; the note under the table gives 0.015, that is {{gradient.steep}}."
  - source: "rules/table-III-1:6"
    ru: "Поезду с вагонами габарита РИЦ при {{passenger-ric-160.speed}} указано расстояние ограждения {{=180 m}}. Тому же поезду при {{passenger-ric-140.speed}} нужно {{passenger-ric-140.fencing}}."
    en: "A train with RIC cars at {{passenger-ric-160.speed}} is given a protection distance of {{=180 m}}. The same train at {{passenger-ric-140.speed}} needs {{passenger-ric-140.fencing}}."
ruling:
  ru: "Таблица действует до {{gradient.steep}}. В строке 6, вероятно, потерян ноль: курс показывает {{passenger-ric-160.fencing}}, но подтверждения этой цифре нет. Сверьте её с официальным текстом Правил."
  en: "The table holds up to {{gradient.steep}}. Row 6 has probably lost a zero: the course shows {{passenger-ric-160.fencing}}, but the figure is unconfirmed. Check it against the official text of the Rules."
