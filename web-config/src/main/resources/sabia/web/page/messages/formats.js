/** Of song files and scores. */
export default {
  "{} is not a MIDI file; export the melody as a .mid file.":
    "{} não é um arquivo MIDI; exporte a melodia como .mid.",
  "it is cut short in its header": "o cabeçalho está incompleto",
  "{} is a MIDI file of type {}; export it as type 0 or 1.":
    "{} é um arquivo MIDI do tipo {}; exporte como tipo 0 ou 1.",
  "its header gives no ticks to the beat": "o cabeçalho não dá os pulsos por tempo",
  "{} has over {} tracks; export fewer.": "{} tem mais de {} faixas; exporte menos.",
  "it is cut short in track {} of {}": "termina no meio da faixa {} de {}",
  "track {} has a broken event": "a faixa {} tem um evento corrompido",
  "The MIDI file {} is damaged: {}; copy or export it again.":
    "O arquivo MIDI {} está danificado: {}; copie ou exporte de novo.",
  "{} is over the {} MB that a MIDI file may have; export only the melody.":
    "{} passa dos {} MB que um arquivo MIDI pode ter; exporte só a melodia.",
  "it holds data that is not MIDI": "contém dados que não são MIDI",
  "There is no MIDI file {}; check its name.": "Não existe o arquivo MIDI {}; confira o nome.",
  "Cannot read {}; check that it is a file, and its permissions.":
    "Não é possível ler {}; confira se é um arquivo, e as permissões.",
  "{} lasts more than {} hours; check its tempo, or split it.":
    "{} dura mais de {} horas; confira o andamento, ou divida.",
  "has over {} songs; split it into files.": "tem mais de {} músicas; divida em arquivos.",
  "Another song starts here, and is not sung; adding the file to the library adds each of its songs.":
    "Aqui começa outra música, que não é cantada; ao adicionar o arquivo à biblioteca, entram todas as músicas dele.",
  "its {} section never ends": "a parte {} nunca termina",
  "{} is cut short; close its bracket.": "{} está incompleto; feche o colchete ou a chave.",
  "nests over {} deep; save the lyric as plain text.":
    "tem mais de {} níveis; salve a letra como texto simples.",
  "copy its words, and paste them as plain text": "copie a letra e cole como texto",
  "export it as MusicXML or MIDI": "exporte como MusicXML ou MIDI",
  "an OpenDocument file": "um arquivo OpenDocument",
  "save it as .docx or plain text": "salve como .docx ou texto simples",
  "an EPUB book": "um livro EPUB",
  "a Guitar Pro file": "um arquivo do Guitar Pro",
  "ABC notation": "notação ABC",
  "a subtitle file": "um arquivo de legendas",
  "save it as LRC or plain text": "salve como LRC ou texto simples",
  "is {}, which Sabiá does not read; {}.": "é {}, que o Sabiá não lê; {}.",
  "an old Word document": "um documento antigo do Word",
  "a group in braces never ends": "um grupo entre chaves nunca termina",
  "a tag is cut short; close it, or copy the file again.":
    "uma marca está incompleta; feche-a, ou copie o arquivo de novo.",
  "is over the 1 MB limit for a lyric once repeated; split it into songs.":
    "passa do limite de 1 MB para uma letra, com as repetições; divida em músicas.",
  "{} has the time of line {}, as a translation has, and is not sung.":
    "{} tem o tempo da linha {}, como uma tradução, e não se canta.",
  "has no notes; export it again, with its melody.":
    "não tem notas; exporte de novo, com a melodia.",
  "Channel {}": "Canal {}",
  "is from MuseScore 2 or earlier; save it with MuseScore 3 or later, or export it as MusicXML.":
    "é do MuseScore 2 ou anterior; salve com o MuseScore 3 ou posterior, ou exporte como MusicXML.",
  "it has no score": "não tem partitura",
  "{} is not a note's length; save the score again.":
    "{} não é uma duração de nota; salve a partitura de novo.",
  "is XML, but not a MusicXML score; export it as MusicXML.":
    "é XML, mas não é uma partitura MusicXML; exporte como MusicXML.",
  "has over {} notes with its repeats; split it into songs.":
    "tem mais de {} notas com as repetições; divida em músicas.",
  "has {} parts; export from 1 to {}.": "tem {} partes; exporte de 1 a {}.",
  "is an archive with no MusicXML in it; export the song as .mxl or text.":
    "é um arquivo compactado sem MusicXML; exporte a música como .mxl ou texto.",
  "has over {} bars with jumps or their signs; split it into songs.":
    "tem mais de {} compassos com saltos ou os seus sinais; divida em músicas.",
  "is over {} bars long with its repeats; split it into songs.":
    "passa de {} compassos com as repetições; divida em músicas.",
  "the bar is over 4096 beats long; check its durations.":
    "o compasso tem mais de 4096 tempos; confira as durações.",
  "{} has no pitched note, and is not sung.": "{} não tem nota com altura, e não se canta.",
  "{} is not a note's name; make it A to G.": "{} não é nome de nota; use de A a G.",
  "has over {} verses; split it into songs.": "tem mais de {} estrofes; divida em músicas.",
  "changes tempo over {} times; split it into songs.":
    "muda de andamento mais de {} vezes; divida em músicas.",
  '"_" alone is a silence, which takes no key.': '"_" sozinho é um silêncio, que não usa tecla.',
  "{} is an unknown phoneme; docs/lyrics.md lists PATRICIA's.":
    "{} não é um som conhecido; docs/lyrics.md lista os do PATRICIA.",
  "{} has {} vowels; give each line one, with y and w for glides.":
    "{} tem {} vogais; dê uma a cada linha, com y e w para as semivogais.",
  "{} has too many consonants in a row; remove some.":
    "{} tem consoantes demais em sequência; tire algumas.",
  "the front matter never ends; close it with a line of ---.":
    "o cabeçalho nunca termina; feche-o com uma linha de ---.",
  "the front matter is not valid YAML; write key: value, with odd values in quotes.":
    "o cabeçalho não é YAML válido; escreva chave: valor, com os valores incomuns entre aspas.",
  "the front matter must be lines of key: value.": "o cabeçalho deve ter linhas de chave: valor.",
  "{} is ignored; the keys are {}.": "{} é ignorado; as chaves são {}.",
  "{} must be plain text; put it in quotes.": "{} deve ser texto simples; ponha entre aspas.",
  "YAML tags are not allowed; put a value that starts with ! in quotes.":
    "tags de YAML não são permitidas; ponha entre aspas o valor que começa com !.",
  "{} is given twice; remove one.": "{} aparece duas vezes; tire uma.",
  "this song's format is newer than Sabiá; update Sabiá.":
    "o formato desta música é mais novo que o Sabiá; atualize o Sabiá.",
  "{} is not a language tag; use one such as pt-BR.":
    "{} não é um código de idioma; use um como pt-BR.",
  "repeats is {}; make it true or false.": "repeats é {}; use true ou false.",
  "{} is {}; make it a whole number from {} to {}.": "{} é {}; use um número inteiro de {} a {}.",
  "{} in {} is an unknown phoneme; write the sounds in IPA, as in [kwɐ̃].":
    "{} em {} não é um som conhecido; use o alfabeto fonético, como em [kwɐ̃].",
  "{} has a syllable with no vowel to hold; add one.": "{} tem uma sílaba sem vogal; ponha uma.",
  '"~" has no syllable after it to join, and is ignored.':
    '"~" não tem sílaba depois, e é ignorado.',
  "Under chords, _ only spaces a word out; to hold a vowel there, write -_-.":
    "Sob a cifra, _ só espaça a palavra; para segurar uma vogal, escreva -_-.",
  "{} holds were added, a key for each _; remove those that only fill space.":
    "{} notas a mais, uma para cada _; apague os que só ocupam espaço.",
  "{} cannot be sung; write a word or remove it.":
    "{} não se canta; troque por uma palavra ou apague.",
  "{} is not a language; use a tag, as in [lang: en].":
    "{} não é um idioma; use um código, como em [lang: en].",
  "{} is not sung; write it in words.": "{} não se canta; escreva por extenso.",
  "{} is a mark, and is not sung.": "{} é uma marcação, e não se canta.",
  "{} is not a note; write one such as C4, F#4:1/2 or r:2, of up to {} beats.":
    "{} não é uma nota; escreva uma como C4, F#4:1/2 ou r:2, de até {} tempos.",
  "the melody has no notes; add some, or remove it.":
    "a melodia não tem notas; acrescente algumas, ou remova-a.",
  "is not followed; write those lines again.": "não é seguido; escreva esses versos de novo.",
  "has no chorus before it to repeat; put that name over the chorus too.":
    "não tem refrão antes para repetir; ponha esse nome também sobre o refrão.",
  "is not sung, and nothing is repeated; to repeat, put repeats: true in the front matter.":
    "não se canta, e nada se repete; para repetir, ligue Cantar as repetições.",
  "a heading": "um cabeçalho",
  "a note for the player": "um recado para quem toca",
  "a ruled line": "uma linha divisória",
  "the sender of a message": "o remetente de uma mensagem",
  "{} stands among chords, and is not sung.": "{} está no meio da cifra, e não se canta.",
  "{} is taken for the name of a section, and is not sung.":
    "{} parece o nome de uma parte, e não se canta.",
  "the title or the author": "o título ou o autor",
  "{} is taken for {}, and is not sung.": "{} parece {}, e não se canta.",
  "{} is missing; the file may be cut short, so export it again.":
    "{} está faltando; o arquivo pode estar incompleto, então exporte de novo.",
  "has over {} elements; split it into songs.": "tem mais de {} elementos; divida em músicas.",
  "it nests over {} deep; export it again.": "tem mais de {} níveis; exporte de novo.",
  "the XML is broken or cut short; copy or export it again.":
    "o XML está corrompido ou incompleto; copie ou exporte de novo.",
  "is broken XML; copy or export it again.": "é um XML corrompido; copie ou exporte de novo.",
  "has binary data in its XML; copy or export it again.":
    "tem dados binários no XML; copie ou exporte de novo.",
  "the DOCTYPE declares attributes, which is not allowed; remove them.":
    "o DOCTYPE declara atributos, o que não é permitido; remova-os.",
  "the XML entity {} is not allowed; write its text out.":
    "a entidade XML {} não é permitida; escreva o texto dela.",
  "is over the 8 MB limit for YAML; split it into songs.":
    "passa do limite de 8 MB para YAML; divida em músicas.",
  "has a line of over {} characters; export it again.":
    "tem uma linha com mais de {} caracteres; exporte de novo.",
  "the YAML is broken or cut short; copy or export it again.":
    "o YAML está corrompido ou incompleto; copie ou exporte de novo.",
  "a key is not plain text; export it again.": "uma chave não é texto simples; exporte de novo.",
  "YAML tags and aliases are not allowed; write the value out.":
    "tags e aliases de YAML não são permitidos; escreva o valor.",
  "unpacks to a score of over 16 MB; split it into songs.":
    "contém uma partitura de mais de 16 MB; divida em músicas.",
  "unpacks to over 64 MB or {} files; export the score alone.":
    "contém mais de 64 MB ou {} arquivos; exporte só a partitura.",
  "is a damaged archive; copy or export it again.":
    "é um arquivo compactado com defeito; copie ou exporte de novo.",
  "its archive has no end": "o arquivo compactado não tem fim",
  "it does not end with a line of E": "não termina com uma linha E",
  "the line's beat": "o tempo da linha",
  '{} is not a note; write one as ": beat length pitch text".':
    '{} não é uma nota; escreva-a como ": tempo duração altura texto".',
  "a note comes before any #BPM; add that line above it.":
    "há uma nota antes de qualquer #BPM; ponha essa linha acima dela.",
  "the beat": "o tempo",
  "the length": "a duração",
  "the pitch": "a altura",
  "it does not end with [#TRACKEND]": "não termina com [#TRACKEND]",
  "it stops before its wave_parts": "termina antes de wave_parts",
};
