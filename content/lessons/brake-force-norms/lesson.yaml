title: { ru: Нормы тормозного нажатия, en: Brake force norms }
summary:
  ru: Что такое тормозное нажатие, сколько его нужно каждому поезду и какую скорость оно даёт.
  en: What brake force is, how much of it each train needs, and what speed it allows.
minutes: 13
roles: [driver, inspector, conductor]
covers: [lecture/brake-force, rules/table-III-1, lecture/green-aspect, lecture/concessions]
cases:
  passenger: { rule: speed, input: { category: passenger-120, weight: 1000, force: 720, gradient: 8 } }
  passenger-steep: { rule: speed, input: { category: passenger-120, weight: 1000, force: 720, gradient: 12 } }
  concession:
    rule: speed
    input: { category: freight-loaded, weight: 6000, force: 1860, gradient: 8, compositeShare: 80 }
  cast-iron: { rule: speed, input: { category: freight-loaded, weight: 6000, force: 1860, gradient: 8 } }
