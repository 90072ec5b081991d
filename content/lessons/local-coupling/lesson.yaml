title: { ru: Прицепка и работа без осмотрщика, en: Coupling and working without an inspector }
summary:
  ru: Что приказ Свердловской дороги добавляет к Правилам, как прицепляют локомотив и кто заменяет осмотрщика на малой станции.
  en: What the Sverdlovsk Railway's order adds to the Rules, how a locomotive is coupled, and who stands in for the inspector at a small station.
minutes: 11
roles: [driver, inspector]
standing: local
covers:
  - order/preamble
  - order/app-1:1
  - order/app-1:2
  - order/app-1:3
  - order/app-1:4
  - order/app-1:5
  - order/app-1:9
  - order/app-1:16
  - order/app-1:17
  - order/app-1:19
  - order/app-1:28
