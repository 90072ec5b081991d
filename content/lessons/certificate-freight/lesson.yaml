title: { ru: "Справка ВУ-45: грузовой поезд", en: "The ВУ-45 certificate: a freight train" }
summary:
  ru: Почему в грузовой справке нет локомотива, от чего зависит нажатие вагона и как посчитать ручные тормоза.
  en: Why a freight certificate leaves out the locomotive, what sets a wagon's brake force and how to count the hand brakes.
minutes: 12
roles: [driver, inspector]
exercises: [freight-certificate, certificate-audit]
calculator: certificate
covers: [lecture/wagon-notes]
cases:
  train:
    rule: certificate
    input:
      category: freight-loaded
      gradient: 10
      locomotive: ВЛ80С
      cars:
        - { kind: freight, count: 45, gross: 86, blocks: composite, mode: medium }
        - { kind: freight, count: 5, gross: 26, blocks: composite, mode: empty }
  steep:
    rule: certificate
    input:
      category: freight-loaded
      gradient: 20
      locomotive: ВЛ80С
      cars:
        - { kind: freight, count: 45, gross: 86, blocks: composite, mode: medium }
        - { kind: freight, count: 5, gross: 26, blocks: composite, mode: empty }
