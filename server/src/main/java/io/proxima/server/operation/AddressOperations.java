package io.proxima.server.operation;

import io.proxima.explorer.query.AddressEntry;
import io.proxima.explorer.query.Addresses;
import io.proxima.explorer.query.Balance;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.rpc.api.AddressesApi;
import io.proxima.rpc.model.AddressHistoryEntryJson;
import io.proxima.rpc.model.AddressHistoryPageJson;
import io.proxima.rpc.model.AddressValidationJson;
import io.proxima.rpc.model.BalanceJson;
import io.proxima.rpc.model.BalanceListJson;
import io.proxima.rpc.model.GetBalancesRequestJson;
import io.proxima.rpc.model.OutputPageJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.render.Notation;
import java.util.List;

/** Balances, outputs and histories of addresses. */
public final class AddressOperations implements AddressesApi {
  private final Services services;
  private final Notation notation;
  private final Addresses addresses;

  public AddressOperations(Services services) {
    this.services = services;
    this.notation = services.notation();
    this.addresses = services.explorer().addresses();
  }

  @Override
  public BalanceJson getBalance(GetBalanceRequest request) {
    Address address = notation.parseAddress("address", request.address());
    Answer<Balance> answer = addresses.balance(address, Notation.at(request.at()));
    return balance(answer.value(), answer.branch().id().toString());
  }

  @Override
  public BalanceListJson getBalances(GetBalancesRequestJson request) {
    List<Address> asked =
        ApiException.readingEach("addresses", request.addresses(), notation::parseAddress);
    return balances(addresses.balances(asked, Notation.at(request.at())));
  }

  @Override
  public BalanceListJson listLargestHolders(ListLargestHoldersRequest request) {
    return balances(addresses.largest(request.limit(), Notation.at(request.at())));
  }

  @Override
  public AddressValidationJson validateAddress(ValidateAddressRequest request) {
    try {
      Address address = notation.parseAddress(request.address());
      return AddressValidationJson.builder()
          .valid(true)
          .address(notation.address(address))
          .hash(address.toString())
          .build();
    } catch (ApiException refusal) {
      return AddressValidationJson.builder().valid(false).error(refusal.problem()).build();
    }
  }

  @Override
  public OutputPageJson listAddressOutputs(ListAddressOutputsRequest request) {
    Address address = notation.parseAddress("address", request.address());
    PageRequest page = Notation.page(request.at(), request.limit(), request.cursor());
    return services.outputs().page(addresses.outputs(address, page));
  }

  @Override
  public AddressHistoryPageJson listAddressHistory(ListAddressHistoryRequest request) {
    Address address = notation.parseAddress("address", request.address());
    Page<AddressEntry> page =
        addresses.history(address, Notation.page(request.at(), request.limit(), request.cursor()));
    return new AddressHistoryPageJson(
        page.items().stream().map(this::entry).toList(),
        page.nextCursor(),
        page.branch().id().toString());
  }

  private BalanceListJson balances(Answer<List<Balance>> answer) {
    String branchId = answer.branch().id().toString();
    return new BalanceListJson(
        answer.value().stream().map(balance -> balance(balance, branchId)).toList(), branchId);
  }

  private BalanceJson balance(Balance balance, String branchId) {
    return BalanceJson.builder()
        .address(notation.address(balance.address()))
        .total(balance.total().toString())
        .spendable(balance.spendable().toString())
        .locked(balance.locked().toString())
        .onChains(balance.onChains().toString())
        .delegated(balance.delegated().toString())
        .frozen(balance.frozen().toString())
        .outputCount(balance.outputCount())
        .branchId(branchId)
        .build();
  }

  private AddressHistoryEntryJson entry(AddressEntry entry) {
    return AddressHistoryEntryJson.builder()
        .transactionId(entry.transactionId().toString())
        .slot(entry.transactionId().slot())
        .time(notation.time(entry.transactionId().timestamp()))
        .change(Long.toString(entry.change()))
        .memo(entry.memo().map(Bytes::toUtf8).orElse(null))
        .branchId(entry.branchId().toString())
        .build();
  }
}
