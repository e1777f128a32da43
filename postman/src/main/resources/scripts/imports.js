const hashes = require("crypto-js");
