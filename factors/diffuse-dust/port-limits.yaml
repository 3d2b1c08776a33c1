title: {es: Límites de trabajo en un puerto, eu: Portu bateko lan-mugak}
source: {section: "10"}
heading: {es: Límite, eu: Muga}
columns:
  speed: {label: {es: Velocidad, eu: Abiadura}}
rows:
  - group: {es: Viento al que se para la manipulación, eu: Manipulazioa eteteko haize-abiadura}
  - id: very-dusty
    label: {es: "Muy pulverulenta: clínker, cemento…", eu: "Oso hauts-itxurakoa: klinkerra, zementua…"}
    keys: {limit: wind}
    cells: {speed: {value: 5, unit: m/s, notes: [unit]}}
  - id: dusty
    label: {es: "Pulverulenta: carbón, abonos, productos agrícolas o minerales…", eu: "Hauts-itxurakoa: ikatza, ongarriak, nekazaritzako produktuak, mineralak…"}
    keys: {limit: wind}
    cells: {speed: {value: 9, unit: m/s}}
  - group: {es: Circulación, eu: Zirkulazioa}
  - {id: vehicles, label: {es: Máximo de vehículos y máquinas, eu: Ibilgailuen eta makinen gehienezko abiadura}, cells: {speed: {value: 20, unit: km/h}}}
corrections:
  unit:
    status: confirmed
    printed: ≥ 5 (m)
    text:
      es: La guía escribe en metros el viento de parada de la mercancía muy pulverulenta. Son metros por segundo, como dice en sus medidas generales.
      eu: Oso hauts-itxurako salgaien manipulazioa eteteko haize-abiadura metrotan ageri da gidan. Metro segundoko dira, gidako neurri orokorretan bezala.
