title: { ru: Опробование тормозов пассажирского поезда, en: Testing a passenger train's brakes }
summary:
  ru: Полное и сокращённое опробование по приказу Свердловской дороги и действия поездной бригады, когда осмотрщика нет.
  en: The full and short tests under the Sverdlovsk Railway's order, and what the train crew do when there is no inspector.
minutes: 15
roles: [driver, inspector, conductor]
standing: local
exercises: [brake-test]
drills: [passenger-test]
covers: [order/app-2-IV, order/app-2-V, order/app-2-VI]
