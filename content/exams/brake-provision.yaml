group: short
title: { ru: "Обеспечение поезда тормозами", en: "Providing a train with brakes" }
passMark: 80
minutes: 45
validMonths: 12
questions:
  certificate-passenger: 3
  reduced-speed: 3
  holding-a-train: 3
exercises:
  certificate: 1
  speed: 1
  skids: 1
