title: {es: Longitud de rugosidad según el terreno, eu: "Zimurdura-luzera, lur motaren arabera"}
source: {section: "3", table: "3"}
heading: {es: Terreno, eu: Lur mota}
columns:
  z0: {label: z₀, unit: m}
rows:
  - {id: very-flat, label: {es: Muy liso, eu: Oso laua}, cells: {z0: 0.00001}}
  - {id: flat, label: {es: "Liso (agua, nieve)", eu: "Laua (ura, elurra)"}, cells: {z0: 0.001}}
  - {id: coast, label: {es: Costa, eu: Itsasertza}, cells: {z0: {low: 0.001, high: 0.002}}}
  - {id: low-vegetation, label: {es: Vegetación baja y edificios aislados, eu: Landare baxuak eta eraikin bakanak}, cells: {z0: {low: 0.01, high: 0.03}}}
  - {id: farmland, label: {es: Cultivos, eu: Nekazaritza-lurrak}, cells: {z0: 0.1}}
  - {id: residential, label: {es: Zona residencial de edificios bajos, eu: Eraikin baxuko bizitegi-gunea}, cells: {z0: 1}}
  - {id: city, label: {es: Ciudad de edificios altos, eu: Eraikin altuko hirigunea}, cells: {z0: {low: 5, high: 10}}}
