title:
  ru: Замер времени отпуска в составе на самой границе длины
  en: Timing the release in a consist right on the length limit
readings:
  - source: order/app-2-I:2
    ru: "При полном опробовании время отпуска замеряют, если в поезде больше {{local-test.timed-release-axles}} осей."
    en: "In a full test the release is timed if the train has more than {{local-test.timed-release-axles}} axles."
  - source: order/app-2-II:1
    ru: "При сокращённом опробовании на станции формирования замер не нужен, только если осей меньше {{local-test.timed-release-axles}}."
    en: "In a short test at the forming station the timing is waived only with fewer than {{local-test.timed-release-axles}} axles."
ruling:
  ru: "Если осей ровно {{local-test.timed-release-axles}}, при таком сокращённом опробовании время отпуска замеряйте: это более строгое чтение."
  en: "With exactly {{local-test.timed-release-axles}} axles, time the release in that short test: it is the stricter reading."
