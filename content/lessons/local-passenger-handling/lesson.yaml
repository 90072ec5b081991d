title: { ru: Управление тормозами пассажирского поезда, en: Handling a passenger train's brakes }
summary:
  ru: Как тормозить зимой и на скользких рельсах, как отправляться после экстренного торможения и когда электропоезду нельзя применять электрический тормоз.
  en: How to brake in winter and on slippery rails, how to move off after an emergency stop, and when a multiple unit must not use its electric brake.
minutes: 12
roles: [driver, conductor]
standing: local
covers: [order/app-3-I, "order/app-1:12"]
