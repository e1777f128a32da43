import os
from uuid import uuid4

from proxima_sdk import Client

devnet = Client(os.environ["DEVNET_URL"])


def faulty(fault, index=0, **options):
    """A client of the faulty node, which has a memory of its own for each."""
    return Client(f"{os.environ['FAULTY_URL']}/{fault}/{index}-{uuid4()}", **options)
