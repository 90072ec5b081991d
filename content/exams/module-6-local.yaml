group: module
title: { ru: "Раздел «Местные правила Свердловской дороги»", en: "Module: local rules of the Sverdlovsk Railway" }
passMark: 80
minutes: 50
validMonths: 12
overlay: sverdlovsk-2015
questions:
  local-coupling: 2
  local-failures: 3
  local-freight-tests: 3
  local-passenger-tests: 2
  local-passenger-handling: 2
  local-freight-handling: 3
  local-running-checks: 2
exercises:
  skids@2: 1
  brake-test@2: 1
  handling@2: 1
