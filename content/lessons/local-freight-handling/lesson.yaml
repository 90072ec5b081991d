title: { ru: Управление тормозами грузового поезда, en: Handling a freight train's brakes }
summary:
  ru: С какой скорости можно отпускать тормоза, когда отпуск запрещён до остановки и как проверять тормоза зимой.
  en: The lowest speeds for releasing, when a release must wait until the train stops, and how to check the brakes in winter.
minutes: 11
roles: [driver]
standing: local
exercises: [handling]
covers: [order/app-3-II]
