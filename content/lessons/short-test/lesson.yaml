title: { ru: Сокращённое опробование тормозов, en: The short brake test }
summary:
  ru: Когда тормоза пассажирского поезда проверяют по хвостовым вагонам, в каком порядке и по каким сигналам.
  en: When a passenger train's brakes are tested by its tail cars, in what order, and by which signals.
minutes: 14
roles: [driver, inspector, conductor]
exercises: [brake-test]
drills: [short-test]
covers: [classes/6-when, classes/6-procedure, classes/6-signals]
