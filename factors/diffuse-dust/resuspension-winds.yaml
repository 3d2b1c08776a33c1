title: {es: Viento que levanta el polvo depositado, eu: Jalkitako hautsa harrotzen duen haizea}
source: {section: "9"}
heading: {es: Qué se levanta, eu: Zer harrotzen den}
columns:
  wind: {label: {es: Por encima de, eu: Hemendik gora}}
rows:
  - {id: very-dusty, label: {es: Material muy pulverulento, eu: Oso hauts-itxurako materiala}, cells: {wind: {value: 5, unit: m/s}}}
  - {id: dusty, label: {es: Material pulverulento, eu: Hauts-itxurako materiala}, cells: {wind: {value: 9, unit: m/s}}}
  - {id: roads, label: {es: Polvo de los viales (puerto de Santander), eu: Bideetako hautsa (Santanderko portua)}, cells: {wind: {value: 30, unit: km/h}}}
