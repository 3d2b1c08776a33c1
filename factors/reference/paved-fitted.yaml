title: {es: Intervalo en que vale la ecuación de los viales pavimentados, eu: Errepide zolatuen ekuazioa zer tartetan den baliozkoa}
source: {publication: ap-42, section: 13.2.1}
heading: {es: Dato, eu: Datua}
columns:
  range: {label: {es: Intervalo, eu: Tartea}}
rows:
  - {id: silt-loading, label: {es: Carga de finos, eu: Finen karga}, cells: {range: {low: 0.03, high: 400, unit: g/m2}}}
notes:
  read-in:
    es: Se ha leído en un solo documento, un programa de cálculo publicado en GitHub. Solo sirve para avisar, y no cambia el resultado. El intervalo del peso no se ha podido consultar entero, así que la calculadora no lo comprueba.
    eu: Dokumentu bakar batean irakurri da, GitHuben argitaratutako kalkulu-programa batean. Ohartarazteko baino ez da, eta ez du emaitza aldatzen. Pisuaren tartea ezin izan da osorik kontsultatu; beraz, kalkulagailuak ez du egiaztatzen.
