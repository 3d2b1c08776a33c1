title: {es: Intervalos en que vale la ecuación de manipulación, eu: Manipulazio-ekuazioa zer tartetan den baliozkoa}
source: {publication: ap-42, section: 13.2.4}
heading: {es: Dato, eu: Datua}
columns:
  range: {label: {es: Intervalo, eu: Tartea}}
rows:
  - {id: wind, label: {es: Velocidad media del viento, eu: Haizearen batez besteko abiadura}, cells: {range: {low: 0.6, high: 6.7, unit: m/s}}}
  - {id: moisture, label: {es: Humedad del material, eu: Materialaren hezetasuna}, cells: {range: {low: 0.25, high: 4.8, unit: "%"}}}
notes:
  read-in:
    es: Cada intervalo se ha leído en un solo documento. El de la humedad, en el calculador de áridos de Environment Canada; el del viento, en un programa de dispersión publicado en GitHub. Solo sirven para avisar, y no cambian el resultado.
    eu: Tarte bakoitza dokumentu bakar batean irakurri da. Hezetasunarena, Environment Canada erakundearen agregakinen kalkulagailuan; haizearena, GitHuben argitaratutako sakabanatze-programa batean. Ohartarazteko baino ez dira, eta ez dute emaitza aldatzen.
