case 24.301 7.5.1 A faulty ESM message is session management's to answer

variant unknown message=5200ff cause=97
variant short message=5200db cause=96
use registered-and-connected
send raw $message
expect ESM-STATUS cause=$cause
