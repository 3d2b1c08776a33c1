title: {es: Otros límites del Decreto 833/1975, eu: 833/1975 Dekretuaren beste muga batzuk}
source: {section: {es: anexo I, eu: I. eranskina}}
heading: {es: Emisión, eu: Emisioa}
columns:
  limit: {label: {es: Límite, eu: Muga}}
rows:
  - group: {es: 4.8 Hornos de recalentamiento y de tratamiento térmico, eu: 4.8 Birberotzeko eta tratamendu termikoko labeak}
  - {id: opacity, label: {es: Opacidad, eu: Opakutasuna}, unit: "%", cells: {limit: 30}}
  - {id: ringelmann, label: {es: Su equivalente en la escala de Ringelmann, eu: Haren baliokidea Ringelmann eskalan}, cells: {limit: 1.5}}
  - group: {es: 4.9 Como en la combustión industrial, eu: 4.9 Industria-errekuntzan bezala}
  - {id: so2, label: SO₂, unit: mg/Nm3, cells: {limit: 1700}}
  - group: {es: 27 Actividades sin epígrafe propio, eu: 27 Epigrafe propiorik gabeko jarduerak}
  - {id: general-co, label: CO, unit: ppm, cells: {limit: 500}}
  - {id: general-nox, label: {es: "NOx, como NO₂", eu: "NOx, NO₂ gisa"}, unit: ppm, cells: {limit: 300}}
  - {id: general-chlorine, label: {es: Cloro, eu: Kloroa}, unit: mg/Nm3, cells: {limit: 230}}
  - {id: general-hcl, label: HCl, unit: mg/Nm3, cells: {limit: 460}}
