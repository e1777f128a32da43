"""A typed client and wallet for a Proxima node. The API's models are in `models`."""

from . import models
from .address import address_of, format_address, parse_address
from .amount import format_prox, prox
from .api import Api
from .client import Client
from .errors import (
    ApiError,
    InvalidProofError,
    OutcomeUnknownError,
    ProximaError,
    TransactionFailedError,
    TransportError,
    UnsafeTransactionError,
)
from .finality import Finality
from .key import Key, Signer
from .models import Payment
from .proof import ProvenOutput, verify_output_proof, verify_transaction_proof
from .sent import Receipt, SentTransaction
from .wallet import Wallet

__all__ = [
    "Api",
    "ApiError",
    "Client",
    "Finality",
    "InvalidProofError",
    "Key",
    "OutcomeUnknownError",
    "Payment",
    "ProvenOutput",
    "ProximaError",
    "Receipt",
    "SentTransaction",
    "Signer",
    "TransactionFailedError",
    "TransportError",
    "UnsafeTransactionError",
    "Wallet",
    "address_of",
    "format_address",
    "format_prox",
    "models",
    "parse_address",
    "prox",
    "verify_output_proof",
    "verify_transaction_proof",
]
