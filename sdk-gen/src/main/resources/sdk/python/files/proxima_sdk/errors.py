"""What can go wrong. A bad argument is a `ValueError` or `TypeError`."""

from .models import Problem


class ProximaError(Exception):
    """Any failure of the SDK other than a bad argument."""


class ApiError(ProximaError):
    """The node answered with an error. Programs should look at `code`."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem
        self.code = problem.code
        self.status = problem.status
        self.retryable = problem.retryable

    def __str__(self) -> str:
        return f"{self.code}: {self.problem.detail}"


class TransportError(ProximaError):
    """No usable answer came, so the node may or may not have acted on the request."""


class UnsafeTransactionError(ProximaError):
    """The node built something other than what was asked for. Nothing was signed."""

    def __str__(self) -> str:
        return f"refusing to sign: {super().__str__()}"


class TransactionFailedError(ProximaError):
    """The transaction will never be final, so it is safe to pay again."""

    def __init__(self, transaction_id: str, status: str) -> None:
        super().__init__(transaction_id, status)
        self.transaction_id = transaction_id
        self.status = status

    def __str__(self) -> str:
        return f"transaction {self.transaction_id} is {self.status} and will never be final"


class OutcomeUnknownError(ProximaError):
    """One of `transaction_ids` may still become final: do not pay again, but wait for them."""

    def __init__(self, transaction_ids: list[str], reason: str) -> None:
        super().__init__(transaction_ids, reason)
        self.transaction_ids = transaction_ids
        self.reason = reason

    def __str__(self) -> str:
        return f"{' or '.join(self.transaction_ids)} may still become final: {self.reason}"


class InvalidProofError(ProximaError):
    """A proof does not lead to the trusted state root."""


def is_retryable(error: Exception) -> bool:
    return isinstance(error, TransportError) or (isinstance(error, ApiError) and error.retryable)
