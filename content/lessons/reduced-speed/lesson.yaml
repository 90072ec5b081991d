title: { ru: Скорость при нехватке нажатия, en: Speed when brake force is short }
summary:
  ru: Как по весу и нажатию решить, может ли поезд ехать, как быстро и докуда.
  en: How to tell from its weight and brake force whether a train may run, how fast and how far.
minutes: 15
roles: [driver, inspector, conductor]
exercises: [speed]
calculator: speed
covers: [rules/reduced-speed, rules/table-III-2, lecture/exceptional, example/reduced-speed]
cases:
  passenger: { rule: speed, input: { category: passenger-120, weight: 1000, force: 530, gradient: 4 } }
  passenger-steeper: { rule: speed, input: { category: passenger-120, weight: 1000, force: 530, gradient: 8 } }
  loaded: { rule: speed, input: { category: freight-loaded, weight: 4200, force: 1260, gradient: 8 } }
  loaded-steep: { rule: speed, input: { category: freight-loaded, weight: 4200, force: 1260, gradient: 12 } }
  empty: { rule: speed, input: { category: freight-empty, weight: 1500, force: 780, gradient: 5 } }
  exceptional: { rule: speed, input: { category: freight-loaded, weight: 5000, force: 1300, gradient: 8 } }
