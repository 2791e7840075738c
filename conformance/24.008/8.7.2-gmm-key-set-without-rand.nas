case 24.008 8.7.2 A key sequence number with no RAND is an unexpected conditional IE

use gmm-cells rat=geran
use gprs-registered on A
send raw 0812000081
expect GMM-STATUS cause=100
