case 24.008 4.5.1.3.2 CM SERVICE PROMPT is not offered, and gets status #97 even if it is faulty (8.1)

vary prompt in 052503 0525
use cs-idle
page cs TMSI-1
expect PAGING-RESPONSE mobile-station-classmark.cm-service-prompt=0
integrity cs
send raw $prompt
expect MM-STATUS cause=97
observe no opened
