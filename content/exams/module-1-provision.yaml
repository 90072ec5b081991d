group: module
title: { ru: "Раздел «Обеспечение поезда тормозами»", en: "Module: providing a train with brakes" }
passMark: 80
minutes: 75
validMonths: 12
questions:
  brake-force-norms: 3
  certificate-passenger: 2
  certificate-readings: 3
  certificate-freight: 2
  reduced-speed: 3
  holding-a-train: 2
exercises:
  certificate: 1
  freight-certificate: 1
  certificate-audit: 1
  speed@2: 1
  skids@2: 1
