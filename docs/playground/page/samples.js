// Files to try with one click.
import { decodeText, encodeText } from '../shared/library.js'

const joined = (...parts) => parts.map(([text, charset]) => encodeText(text, charset))

export const SAMPLES = [
  {
    title: 'A mixed export',
    hint: 'UTF-8 with a legacy row',
    name: 'bakery-orders.csv',
    parts: () =>
      joined(
        ['order,customer,city,note\n', 'utf-8'],
        ['1041,Zoë Lefèvre,Besançon,Crème brûlée à emporter\n', 'utf-8'],
        ['1042,Jürgen Weiß,Köln,Zwölf Brötchen für Sonntag\n', 'utf-8'],
        ['1043,Inés Soler,Lugo,Pan de maíz\n', 'windows-1252'],
        ['1044,Łucja Żak,Łódź,Sześć pączków z różą\n', 'utf-8'],
        ['1045,森 さくら,京都,抹茶のケーキを二つ\n', 'utf-8'],
      ),
  },
  {
    title: 'Garbled text',
    hint: 'UTF-8 that was misread once',
    name: 'menu.txt',
    parts: () => {
      const menu = encodeText('Entrée : velouté de cèpes\nDessert : crème brûlée\n', 'utf-8')
      return joined([decodeText(menu, { charset: 'windows-1252' }), 'utf-8'])
    },
  },
  {
    title: 'Japanese',
    hint: 'A notice in Shift_JIS',
    name: 'お知らせ.txt',
    parts: () =>
      joined([
        '図書室からのお知らせ\n\n来週の月曜日は、本棚の入れ替えのためお休みします。\n借りている本は、入口の返却ポストに入れてください。\n',
        'shift_jis',
      ]),
  },
  {
    title: 'Russian',
    hint: 'A letter in KOI8-R',
    name: 'letter.txt',
    parts: () =>
      joined([
        'Привет! Мы добрались до озера только к вечеру.\nВода холодная, зато вокруг тихо и пахнет соснами.\nВернёмся в четверг, не забудь полить цветы.\n',
        'koi8-r',
      ]),
  },
  {
    title: 'A web page',
    hint: 'It declares its encoding',
    name: 'jizdni-rad.html',
    parts: () =>
      joined([
        '<!doctype html>\n<meta charset="iso-8859-2">\n<title>Jízdní řád</title>\n<p>Příští vlak do Žďáru odjíždí v šest hodin.</p>\n',
        'iso-8859-2',
      ]),
  },
  {
    title: 'A spreadsheet',
    hint: 'UTF-16 with a byte order mark',
    name: 'weather.tsv',
    parts: () =>
      joined([
        '\ufeffCity\t\tLow\tHigh\r\nReykjavík\t−3 °C\t2 °C\r\nSão Paulo\t19 °C\t28 °C\r\nĐà Nẵng\t\t22 °C\t27 °C\r\n',
        'utf-16le',
      ]),
  },
  {
    title: 'One word',
    hint: 'Too little to be sure',
    name: 'word.txt',
    parts: () => joined(['mąka', 'windows-1250']),
  },
]
