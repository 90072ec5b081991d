title: { ru: Тормоза пассажирского вагона, en: The brakes of a passenger car }
summary:
  ru: Зачем вагону три тормоза, из чего они состоят и какой из них сработает при разрыве поезда.
  en: Why a car has three brakes, what they are made of, and which one works when a train parts.
minutes: 12
roles: [driver, inspector, conductor]
covers: [classes/1-brake-types, classes/1-scheme]
