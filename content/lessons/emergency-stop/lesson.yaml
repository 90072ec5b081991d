title: { ru: После экстренного торможения, en: After an emergency stop }
summary:
  ru: Кто кому докладывает, кто осматривает колёса и когда можно ехать дальше, если пассажирский поезд внезапно остановился на перегоне.
  en: Who reports to whom, who inspects the wheels and when a passenger train may go on after a sudden stop on the open line.
minutes: 11
roles: [driver, inspector, conductor]
drills: [emergency-stop]
covers: [classes/2-emergency-stop]
