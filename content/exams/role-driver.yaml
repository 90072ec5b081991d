group: role
title: { ru: "Машинист и помощник: итоговая проверка", en: "Driver and assistant: final check" }
passMark: 80
minutes: 90
validMonths: 12
audience: driver
questions:
  brake-force-norms: 2
  certificate-passenger: 1
  certificate-readings: 1
  certificate-freight: 1
  reduced-speed: 2
  holding-a-train: 2
  car-brake-equipment: 1
  maintenance-rules: 1
  placing-brakes: 1
  passenger-train-brakes: 1
  locomotive-modes: 2
  wagon-modes: 1
  short-test: 2
  control-check: 1
  emergency-stop: 2
  one-person: 1
  wheel-flats: 2
exercises:
  certificate-audit@2: 1
  speed@2: 1
  skids@2: 1
  wheel-flat@2: 1
  modes@2: 1
  brake-test: 1
