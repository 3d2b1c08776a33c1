title: {es: Unidades que se convierten al leer un archivo, eu: Fitxategi bat irakurtzean bihurtzen diren unitateak}
source:
  guide: pulp-paper
  section: {es: añadido de Isuri al apartado 1.3 (no está en la guía), eu: Isuri guneak 1.3 atalari gehitua (ez dago gidan)}
heading: {es: Unidad del archivo, eu: Fitxategiko unitatea}
columns:
  size: {label: {es: Equivale a, eu: Baliokidea}}
rows:
  - {id: g-Nm3, label: g/Nm³, keys: {unit: g/Nm3}, cells: {size: {value: 1000, unit: mg/Nm3}}}
  - {id: percent, label: {es: "% en volumen", eu: "%, bolumenean"}, keys: {unit: vol%}, cells: {size: {value: 10000, unit: ppm}}}
  - {id: mg-m3, label: mg/m³, keys: {unit: mg/m3}, cells: {size: {value: 1000, unit: ug/m3}}}
  - {id: Nm3-min, label: Nm³/min, keys: {unit: Nm3/min}, cells: {size: {value: 60, unit: Nm3/h}}}
  - {id: Nm3-s, label: Nm³/s, keys: {unit: Nm3/s}, cells: {size: {value: 3600, unit: Nm3/h}}}
  - {id: kNm3-h, label: kNm³/h, keys: {unit: kNm3/h}, cells: {size: {value: 1000, unit: Nm3/h}}}
  - {id: m3-min, label: m³/min, keys: {unit: m3/min}, cells: {size: {value: 60, unit: m3/h}}}
  - {id: m3-s, label: m³/s, keys: {unit: m3/s}, cells: {size: {value: 3600, unit: m3/h}}}
  - {id: hPa, label: "hPa, mbar", keys: {unit: hPa}, cells: {size: {value: 0.1, unit: kPa}}}
  - {id: Pa, label: Pa, keys: {unit: Pa}, cells: {size: {value: 0.001, unit: kPa}}}
  - {id: bar, label: bar, keys: {unit: bar}, cells: {size: {value: 100, unit: kPa}}}
  - {id: mmHg, label: mmHg, keys: {unit: mmHg}, cells: {size: {value: 0.133322, unit: kPa}}}
  - {id: km-h, label: km/h, keys: {unit: km/h}, cells: {size: {value: 0.2777777778, unit: m/s}}}
  - {id: kn, label: {es: Nudo, eu: Korapiloa}, keys: {unit: kn}, cells: {size: {value: 0.5144444444, unit: m/s}}}
  - {id: mph, label: mph, keys: {unit: mph}, cells: {size: {value: 0.44704, unit: m/s}}}
  - {id: in, label: {es: Pulgada, eu: Hazbetea}, keys: {unit: in}, cells: {size: {value: 25.4, unit: mm}}}
  - {id: tenth-mm, label: {es: Décima de milímetro, eu: Milimetro-hamarrena}, keys: {unit: mm/10}, cells: {size: {value: 0.1, unit: mm}}}
  - {id: cm-of-rain, label: {es: "cm, de lluvia", eu: "cm, euria neurtzeko"}, keys: {unit: cm}, cells: {size: {value: 10, unit: mm}}}
  - {id: cm, label: cm, keys: {unit: cm}, cells: {size: {value: 0.01, unit: m}}}
  - {id: mm, label: {es: "mm, en un diámetro", eu: "mm, diametro batean"}, keys: {unit: mm}, cells: {size: {value: 0.001, unit: m}}}
