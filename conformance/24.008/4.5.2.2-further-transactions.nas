case 24.008 4.5.2.2 Each new transaction of the network is an MM connection of its own

variant call service=call first=0305 second=1305
variant sms service=sms first=090100 second=190100
variant supplementary service=supplementary first=0b3b second=1b3b
use cs-idle
page cs TMSI-1
expect PAGING-RESPONSE
integrity cs
send raw $first
observe opened $service
send raw $first                      # repeated
observe no opened
send raw $second
observe opened $service
user close $service
silence 1min
check mm=MM-CONNECTION-ACTIVE
user close $service
observe release cs after 10s
