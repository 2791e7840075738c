case 24.301 7.4 An unknown type, or one for the other direction, gets #97

vary message in 0770 0741
use registered-and-connected
send raw $message
expect EMM-STATUS cause=97
