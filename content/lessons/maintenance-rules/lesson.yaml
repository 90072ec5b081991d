title: { ru: Обслуживание тормозов и допуск в рейс, en: Brake maintenance and fitness to run }
summary:
  ru: Кто отвечает за тормоза, с какими неисправностями вагон не ставят в поезд и что делать при отказе в пути.
  en: Who answers for the brakes, which faults keep a car out of a train, and what to do when brakes fail on the way.
minutes: 14
roles: [driver, inspector, conductor]
covers: [classes/3-maintenance, classes/3-provision]
unanswerable:
  - control: "3.5"
    ru: Давление в тормозном цилиндре пассажирского вагона. Нормы для него в документах нет.
    en: The pressure in a passenger car's brake cylinder. The documents give no norm for it.
