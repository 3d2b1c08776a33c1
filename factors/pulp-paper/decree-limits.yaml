title: {es: Límites de emisión del sector en el Decreto 833/1975, eu: Sektorearen emisio-mugak 833/1975 Dekretuan}
source: {section: {es: anexo I, eu: I. eranskina}, table: "6"}
heading: {es: Contaminante, eu: Poluitzailea}
unit: mg/Nm3
columns:
  limit: {label: {es: Límite, eu: Muga}}
rows:
  - group: {es: "Apartado 24.2: hornos de recuperación de pasta Kraft", eu: "24.2 atala: Kraft orearen berreskuratze-labeak"}
  - id: dust-new
    label: {es: "Partículas sólidas, instalaciones nuevas", eu: "Partikula solidoak, instalazio berriak"}
    cells: {limit: {value: 250, notes: [swapped]}}
  - id: dust-existing
    label: {es: "Partículas sólidas, instalaciones existentes", eu: "Partikula solidoak, lehendik dauden instalazioak"}
    cells: {limit: {value: 150, notes: [swapped]}}
  - id: hydrogen-sulphide
    label: {es: "Sulfuro de hidrógeno (H₂S), nuevas y existentes", eu: "Hidrogeno sulfuroa (H₂S), berriak eta lehendik daudenak"}
    cells: {limit: 10}
  - group: {es: "Apartado 27: actividades diversas", eu: "27. atala: askotariko jarduerak"}
  - {id: CO, cells: {limit: {value: 500, unit: ppm}}}
  - {id: NOx, cells: {limit: {value: 300, unit: ppm}}}
  - {id: chlorine, label: {es: Cloro (Cl), eu: Kloroa (Cl)}, cells: {limit: 230}}
  - {id: HCl, label: {es: Cloruro de hidrógeno (HCl), eu: Hidrogeno kloruroa (HCl)}, cells: {limit: 460}}
corrections:
  swapped:
    status: doubtful
    printed: {es: nuevas 250; existentes 150, eu: berriak 250; lehendik daudenak 150}
    text:
      es: Los dos límites de partículas parecen intercambiados, porque a una instalación nueva se le suele exigir más. Se muestran como están impresos; compruébalos en el decreto.
      eu: Partikulen bi mugak trukatuta daudela dirudi, instalazio berri bati gehiago eskatu ohi zaiolako. Gidan dauden bezala ageri dira; egiaztatu dekretuan.
