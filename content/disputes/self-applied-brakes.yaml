title:
  ru: "Автотормоза сработали сами: наблюдать за давлением или сразу тормозить экстренно"
  en: "The brakes apply by themselves: watch the pressure, or brake in emergency at once"
readings:
  - source: electric/clauses:18
    ru: "По проекту инструкции при электрическом торможении машинист сначала {{electric.pipe-watch}} наблюдает за давлением без питания магистрали. Род поезда не оговорён."
    en: "Under the draft instruction, a driver using the electric brake first watches the unfed brake pipe for {{electric.pipe-watch}}. No kind of train is specified."
  - source: classes/7-one-person:2.1
    ru: По типовой инструкции о работе в одно лицо машинист пассажирского поезда при любом самопроизвольном срабатывании автотормозов применяет экстренное торможение.
    en: Under the model instruction on one-person operation, the driver of a passenger train makes an emergency application whenever the brakes apply by themselves.
ruling:
  ru: В пассажирском поезде, который ведут в одно лицо, — сразу экстренное торможение. Это требование строже и утверждено, а проект не подписан.
  en: On a passenger train driven by one person, brake in emergency at once. That rule is the stricter and has been approved, whereas the draft is unsigned.
