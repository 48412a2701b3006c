/**
 * The instrument speaks English. These turn the sentences that a player meets most into Portuguese;
 * any other is shown as it came.
 * @type {[RegExp, string][]}
 */
export const SENTENCES = [
  [/, line (\d+): /, ", linha $1: "],
  [/there is nothing to sing, as /, "não há o que cantar, pois "],
  [
    / is taken for the name of a section, and is not sung\./,
    " parece o nome de uma parte, e não se canta.",
  ],
  [
    / is taken for the title or the author, and is not sung\./,
    " parece o título ou o autor, e não se canta.",
  ],
  [
    / is taken for a note for the player, and is not sung\./,
    " parece um recado para quem toca, e não se canta.",
  ],
  [
    / is taken for (a ruled line|a heading|the sender of a message), and is not sung\./,
    " não parece letra, e não se canta.",
  ],
  [/ stands among chords, and is not sung\./, " está no meio da cifra, e não se canta."],
  // A song keeps the sentences that it was stored with, as these two of an earlier version.
  [/ is taken for chords, and is not sung\./, " parece cifra, e não se canta."],
  [/ is taken for tablature, and is not sung\./, " parece tablatura, e não se canta."],
  [/ is a mark, and is not sung(; write out any repeat)?\./, " é uma marcação, e não se canta."],
  [
    / is not sung, and nothing is repeated; to repeat, put repeats: true in the front matter\./,
    " não se canta, e nada se repete; para repetir, toque em Cantar as repetições.",
  ],
  [
    / is not sung, and nothing is repeated; write the lines again\./,
    " não se canta, e nada se repete; escreva os versos de novo.",
  ],
  [/ is not followed; write those lines again\./, " não é seguido; escreva esses versos de novo."],
  [
    / has no chorus before it to repeat; put that name over the chorus too\./,
    " não tem refrão antes para repetir; ponha esse nome também sobre o refrão.",
  ],
  [
    /" and (".*") are sung as one word; if they are two, leave one space between them\./,
    '" e $1 são cantados como uma palavra; se forem duas, deixe um espaço entre elas.',
  ],
  [
    /" and (".*") are sung as two words; if they are one, close the gap\./,
    '" e $1 são cantados como duas palavras; se forem uma, junte-as.',
  ],
  [
    /Under chords, _ only spaces a word out; to hold a vowel there, write -_-\./,
    "Sob a cifra, _ só espaça a palavra; para segurar uma vogal, escreva -_-.",
  ],
  [
    / holds were added, a key for each _; remove those that only fill space\./,
    " notas a mais, uma para cada _; apague os que só ocupam espaço.",
  ],
  [
    /This line looks English, and is sung so; if it is not, start it with /,
    "Este verso parece inglês, e é cantado assim; se não for, comece-o com ",
  ],
  [
    /The words look (\w+), and are sung so; name the language if they are not\./,
    "A letra parece estar em outra língua ($1), e é cantada assim; se não estiver, escolha a língua.",
  ],
  [/To fit the melody, this is sung as /, "Para caber na melodia, canta-se "],
  [
    /The melody has (\d+) notes for (\d+) syllables; the words were fitted to it\./,
    "A melodia tem $1 notas para $2 sílabas; a letra foi ajustada a ela.",
  ],
  [/^Verse (\w+), bar (\w+): /, "Estrofe $1, compasso $2: "],
  [
    / is (.*), which Sabiá does not read; copy its words, and paste them as plain text\./,
    " está num formato que o Sabiá não lê ($1); copie a letra e cole como texto.",
  ],
  [
    / has only chords and names of sections; write the lyric in it\./,
    " só tem cifra e nomes de partes; escreva a letra.",
  ],
  [
    / cannot be sung; write a word or remove it\./,
    " não se canta; troque por uma palavra ou apague.",
  ],
  [/ is sung as (".*"); write it in words\./, " é cantado como $1; escreva por extenso."],
  [/ is not sung; write it in words\./, " não se canta; escreva por extenso."],
  [
    / cannot be sung in (\S+); spell it as it sounds, or give its sounds in brackets\./,
    " não se canta em $1; escreva como soa, ou dê os sons entre colchetes.",
  ],
  [
    / is joined across a consonant, and so is sung as /,
    " se junta por cima de uma consoante, e por isso soa ",
  ],
  [/ has no syllable after it to join, and is ignored\./, " não tem sílaba depois, e é ignorado."],
  [/ has no syllable before it to join, and is ignored\./, " não tem sílaba antes, e é ignorado."],
  [/ has no vowel before it to hold, and is ignored\./, " não tem vogal antes, e é ignorado."],
  [/ has a syllable with no vowel to hold; add one\./, " tem uma sílaba sem vogal; ponha uma."],
  [
    / in (\[.*\]) is an unknown phoneme; write the sounds in IPA, as in /,
    " em $1 não é um som conhecido; use o alfabeto fonético, como em ",
  ],
  [
    /The melody has (\d+) notes for (\d+) syllables; give each syllable one note\./,
    "A melodia tem $1 notas para $2 sílabas; dê uma nota a cada sílaba.",
  ],
  [/ is empty of words; write the lyric in it\./, " está sem palavras; escreva a letra."],
  [/That is over the limit of (.*); send less\./, "Isso passa do limite de $1."],
  [
    /There is no such song; it may be deleted\./,
    "Essa música não existe; talvez tenha sido apagada.",
  ],
  [
    /Song (\d+) is damaged; add it again from (.*), then remove this copy\./,
    "A música $1 está danificada; adicione-a de novo a partir de $2 e apague esta cópia.",
  ],
  [
    /The set lists were changed elsewhere; make your change again\./,
    "Os repertórios foram alterados em outro lugar; refaça a sua alteração.",
  ],
  [/Sabiá is busy; try again in a moment\./, "O Sabiá está ocupado; tente de novo em instantes."],
  [
    /There were too many tries to pair; wait a minute\./,
    "Houve tentativas demais; espere um minuto.",
  ],
  [
    /Exactly one phone must be asking; ask on the phone first\./,
    "É preciso que um só celular esteja pedindo; peça primeiro no celular.",
  ],
  [/This phone is not paired; pair it on the page\./, "Este celular não está pareado."],
  [
    /That file is (damaged, or is )?not a backup( of Sabiá)?; choose another\./,
    "Esse arquivo está danificado, ou não é uma cópia de segurança; escolha outro.",
  ],
  [
    / could not be written; check its permissions and free space\./,
    " não pôde ser gravado; confira as permissões e o espaço livre.",
  ],
  [/ Changes last only until Sabiá stops\./, " As alterações valem só até o Sabiá parar."],
  [/The sound device (.*) did not open /, "A saída de som $1 não abriu "],
  [/The MIDI port (.*) did not open /, "A porta MIDI $1 não abriu "],
  [/plug a sound card in, or name another\./, "ligue uma placa de som, ou escolha outra."],
  [/stop the program that has it\./, "feche o programa que a está usando."],
  [
    /The sound keeps breaking up: stop other programs, or set a larger audio period\./,
    "O som está falhando: feche outros programas, ou aumente o período do buffer.",
  ],
  [/Reading the recordings: /, "Lendo as gravações: "],
  [/^.*: analysing the recordings/, "Analisando as gravações"],
  [/^.*: making its grains/, "Montando a voz"],
  [
    / sings (\S+), from key (\d+) to (\d+)\. It was recorded at key /,
    " canta em $1, da tecla $2 à $3. Foi gravada na tecla ",
  ],
  [/^Diphones: /, "Difones: "],
  [/^Derived: /, "Sons derivados: "],
  [/^Lacking, and sung as: /, "Sons que faltam, e seus substitutos: "],
  [/: none$/, ": nenhum"],
  [/^Recorded: /, "Sons gravados: "],
  [
    / holds no voice; .*/,
    " não contém uma voz; envie um banco UTAU, gravações etiquetadas ou um .group.",
  ],
  [/A voice is being imported; wait until it is done\./, "Uma voz está sendo importada; espere."],
  [/A song is being rendered; wait until it is done\./, "Um áudio está sendo gerado; espere."],
  [
    / is not a WAV file that Sabiá can play; .*/,
    " não é um WAV que o Sabiá toque; exporte como WAV sem compressão.",
  ],
  [/Sabiá has no room for that; free some space\./, "Não há espaço para isso; libere algum."],
  [/The backup's (.*) was left out: /, "$1, da cópia, ficou de fora: "],
  [
    /Yours is different; to replace it, remove it and restore again\./,
    "O seu é diferente; para trocar, remova-o e restaure de novo.",
  ],
];
