- id: provision
  title: { ru: Обеспечение поезда тормозами, en: Providing a train with brakes }
  lessons:
    - brake-force-norms
    - certificate-passenger
    - certificate-readings
    - certificate-freight
    - reduced-speed
    - holding-a-train
- id: equipment
  title: { ru: Тормозное оборудование вагона, en: A car's brake equipment }
  lessons: [car-brake-equipment, rigging, maintenance-rules]
- id: switching
  title: { ru: Размещение и включение тормозов, en: Placing and switching brakes }
  lessons: [placing-brakes, passenger-train-brakes, locomotive-modes, wagon-modes]
- id: tests
  title: { ru: Опробование и проверка, en: Tests and checks }
  lessons: [short-test, control-check]
- id: on-the-line
  title: { ru: В пути следования, en: On the line }
  lessons: [emergency-stop, one-person, wheel-flats]
- id: local
  title: { ru: Местные правила Свердловской дороги, en: Local rules of the Sverdlovsk Railway }
  lessons:
    - local-coupling
    - local-failures
    - local-freight-tests
    - local-passenger-tests
    - local-passenger-handling
    - local-freight-handling
    - local-running-checks
- id: electric
  title: { ru: Электрическое торможение, en: Electric braking }
  lessons: [electric-braking, electric-limits]
