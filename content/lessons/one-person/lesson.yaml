title: { ru: Работа машиниста в одно лицо, en: Driving without an assistant }
summary:
  ru: Что берёт на себя поездная бригада, когда у машиниста нет помощника, — от проверки связи до осмотра состава на перегоне.
  en: What the train crew takes on when the driver has no assistant, from the radio check to inspecting the consist on the open line.
minutes: 11
roles: [driver, conductor]
drills: [sparks]
covers: [classes/7-one-person]
unanswerable:
  - control: "7.5"
    ru: Причины искрения под вагонами. Документы говорят, что осматривать при искрении, но перечня причин не дают.
    en: The causes of sparking under cars. The documents say what to inspect, but give no list of causes.
