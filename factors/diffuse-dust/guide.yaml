order: 4
name: {es: Polvo difuso, eu: Hauts barreiatua}
title: Partikulen emisio barreiatuak prebenitzeko gida
credit:
  es: Gobierno Vasco, 2012. En euskera.
  eu: Eusko Jaurlaritza, 2012. Euskaraz.
