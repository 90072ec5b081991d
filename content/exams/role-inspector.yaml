group: role
title: { ru: "Осмотрщик вагонов: итоговая проверка", en: "Car inspector: final check" }
passMark: 80
minutes: 90
validMonths: 12
audience: inspector
questions:
  brake-force-norms: 2
  certificate-passenger: 1
  certificate-readings: 2
  certificate-freight: 1
  reduced-speed: 1
  holding-a-train: 1
  car-brake-equipment: 2
  rigging: 2
  maintenance-rules: 1
  placing-brakes: 2
  passenger-train-brakes: 1
  wagon-modes: 2
  short-test: 2
  control-check: 2
  wheel-flats: 2
exercises:
  certificate@2: 1
  freight-certificate@2: 1
  wheel-flat@2: 1
  modes: 1
  control-act@2: 1
  marshalling@2: 1
