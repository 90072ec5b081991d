title: { ru: Опробование тормозов грузового поезда, en: Testing a freight train's brakes }
summary:
  ru: Полное, сокращённое и технологическое опробование по приказу Свердловской дороги — кто, что и в каком порядке проверяет.
  en: The full, short and technological tests under the Sverdlovsk Railway's order, with who checks what and in which order.
minutes: 14
roles: [driver, inspector]
standing: local
exercises: [brake-test]
drills: [freight-test]
covers:
  - order/app-2-I
  - order/app-2-II
  - order/app-2-III
  - order/app-2-IX
  - order/app-1:7
  - order/app-1:8
  - order/app-1:25
  - order/app-1:26
