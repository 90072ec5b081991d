title: { ru: "Справка ВУ-45: расчёт пассажирского поезда", en: "The ВУ-45 certificate: working out a passenger train" }
summary:
  ru: Как найти вес поезда, требуемое и фактическое нажатие и оси ручного тормоза и в какие графы их записать.
  en: How to find a train's weight, its required and actual brake force and its hand-brake axles, and where each goes on the form.
minutes: 15
roles: [driver, inspector, conductor]
exercises: [certificate]
calculator: certificate
covers:
  - example/fields:1
  - example/fields:2
  - example/fields:3
  - example/fields:4
  - example/fields:5
  - example/fields:6
  - example/fields:7
  - example/fields:8
  - example/fields:9
  - example/fields:10
  - example/fields:11
  - example/fields:16
  - example/fields:17
  - example/fields:18
  - example/table-1
  - example/table-2
  - example/table-3
  - lecture/train-weight
  - lecture/locomotives
cases:
  train:
    rule: certificate
    input:
      category: passenger-120
      locomotive: ЭП1
      cars:
        - { kind: compartment, count: 8, tare: 56 }
        - { kind: open-berth, count: 6, tare: 52 }
        - { kind: compartment-seated, count: 1, tare: 47 }
  sample:
    rule: certificate
    input:
      category: passenger-120
      locomotive: ЭП1
      consistWeight: 845
      cars:
        - { kind: compartment, count: 1, tare: 42 }
        - { kind: compartment, count: 7, tare: 48 }
        - { kind: compartment, count: 10, tare: 53 }
