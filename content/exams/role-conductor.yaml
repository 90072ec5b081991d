group: role
title: { ru: "Начальник поезда и проводник: итоговая проверка", en: "Train chief and conductor: final check" }
passMark: 80
minutes: 60
validMonths: 12
audience: conductor
questions:
  brake-force-norms: 1
  certificate-passenger: 2
  certificate-readings: 1
  reduced-speed: 1
  car-brake-equipment: 3
  rigging: 1
  maintenance-rules: 2
  placing-brakes: 1
  passenger-train-brakes: 2
  short-test: 3
  control-check: 1
  emergency-stop: 3
  one-person: 1
  wheel-flats: 2
exercises:
  certificate: 1
