title: {es: Coeficiente k de la manipulación, eu: Manipulazioaren k koefizientea}
source: {section: "7", table: "14"}
heading: {es: Diámetro aerodinámico, eu: Diametro aerodinamikoa}
columns:
  k: {label: k}
rows:
  - {id: TSP, label: {es: "PST, menos de unos 30 µm", eu: "PST, 30 µm ingurutik behera"}, cells: {k: 0.74}}
  - {id: PM10, label: {es: "PM10, menos de 10 µm", eu: "PM10, 10 µm-tik behera"}, cells: {k: 0.35}}
  - {id: PM2.5, label: {es: "PM2,5, menos de 2,5 µm", eu: "PM2,5, 2,5 µm-tik behera"}, cells: {k: 0.053}}
