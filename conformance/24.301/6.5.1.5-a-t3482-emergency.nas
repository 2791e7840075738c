case 24.301 6.5.1.5 a An unanswered emergency request fails at the first expiry

use registered-and-connected on A
user connect emergency=yes
expect PDN-CONNECTIVITY-REQUEST request-type=emergency
observe refused connect no-answer after 8s
silence
