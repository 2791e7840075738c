case 24.301 5.3.10 The radio is told that EAB applies, except to the answer to paging

usim extended-access-barring=yes
use registered
user data
observe establishment granted mo-data eab
expect SERVICE-REQUEST
release
page
observe no establishment eab
expect SERVICE-REQUEST
